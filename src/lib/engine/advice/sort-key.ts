/** The function that a fix puts round a sort key which may be negative, a fraction, very large or missing. */
export const sortKeyHelper = (
  readsDigits: boolean,
): string => `-- Text that sorts in the same order as the number. No value sorts last.
local function sortKey(value)${readsDigits ? '\n  value = tonumber(value) or value' : ''}
  if type(value) ~= "number" then return value or "~" end
  value = math.max(-4e13, math.min(value, 4e13))
  return tostring(5e15 + math.floor(value * 100 + 0.5))
end`;
