--- the app loaded as a module
local st = require("simpletask")

function onFilter(task)
  return task:hasTag("billing")
end
-->
function onFilter(t, f, e)
  return f.tags.billing
end
--- a module that registers the filter
local simpletask = require "simpletask"
simpletask.registerFilter("Work", function(task)
  return task.contexts:contains("work") and not task.isCompleted
end)
-->
function onFilter(t, f, e)
  return f.lists.work and not f.completed
end
--- a loop that sets each task visible
for _, task in ipairs(tasks) do
  if task.priority == "A" then
    task.visible = true
  else
    task.visible = false
  end
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- a loop that shows each task
local tasks = getTasks()
for _, task in ipairs(tasks) do
  if task:hasContext("home") then
    show(task)
  end
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- a loop that prints the wanted tasks
for _, task in ipairs(tasks) do
  if task.priority == "A" then
    print(task.text)
  end
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- a method that hides the task
function onFilter(task)
  if task.completed then
    task:hide()
  end
end
-->
function onFilter(t, f, e)
  return not f.completed
end
--- a table of settings [config]
config = {
  theme = "dark",
  fontSize = 18,
}
-->
function theme() return "dark" end
function tasklistTextSize() return 18 end
--- a table that describes the filter
filter = { context = "@work", priority = "A" }
-->
function onFilter(t, f, e)
  return f.lists.work and f.priority == "A"
end
--- a format with a colour in its tag
function onDisplay(t, f, e)
  if f.priority == "A" then
    return string.format("<span style=\"color:%s\">%s</span>", "red", t)
  end
  return t
end
-->
function onDisplay(t, f, e)
  return t
end
--- a tag that is joined around a colour
local COLORS = { A = "#ff0000", B = "#ff8800" }
function onDisplay(t, f, e)
    local color = COLORS[f.priority]
    if color then
        return '<font color="' .. color .. '">' .. f.text .. '</font>'
    end
    return f.text
end
-->
function onDisplay(t, f, e)
  return f.text
end
--- a method that sets the colour
function onDisplay(task)
  if task.priority == "A" then
    task:setColor("#FF0000")
  end
  return task.text
end
-->
function onDisplay(t, f, e)
  return f.text
end
--- string.find on a set
function onFilter(t, f, e)
  return string.find(f.tags, "house") ~= nil
end
-->
function onFilter(t, f, e)
  return f.tags.house
end
--- find as a method of a set
function onFilter(t, f, e)
  return f.lists:find("@home")
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- table.find on a set
function onFilter(t, f, e)
  return table.find(f.tags, "travel") ~= nil
end
-->
function onFilter(t, f, e)
  return f.tags.travel
end
--- the position of a name in a set
function onFilter(t, f, e)
  return f.tags:indexOf("travel") >= 0
end
-->
function onFilter(t, f, e)
  return f.tags.travel
end
--- a function that tests each name
function onFilter(task)
  return task.tags:any(function(tag) return tag == "house" end)
end
-->
function onFilter(t, f, e)
  return f.tags.house
end
--- the name of a name
function onFilter(task)
  for _, tag in ipairs(task.tags) do
    if tag.name == "house" then return true end
  end
  return false
end
-->
function onFilter(t, f, e)
  return f.tags.house
end
--- a getter for an extension
function onFilter(task)
  local est = task:getTagValue("est")
  return est ~= nil and tonumber(est) <= 15
end
-->
function onFilter(t, f, e)
  return e.est and tonumber(e.est) <= 15
end
--- a status that is not done
function onFilter(task)
  return task.status ~= "done"
end
-->
function onFilter(t, f, e)
  return not f.completed
end
--- a status that is completed
function onFilter(task)
  return task.status == "completed"
end
-->
function onFilter(t, f, e)
  return f.completed
end
--- days until the due date
function onFilter(task)
  return task:hasDueDate() and task:daysUntilDue() <= 3
end
-->
function onFilter(t, f, e)
  return e.due and e.due <= "2026-03-14"
end
--- the age of a task
function onFilter(t, f, e)
  return f.age ~= nil and f.age > 30
end
-->
function onFilter(t, f, e)
  return f.createdate and os.time() - f.createdate > 31 * 86400
end
--- days between two dates
function onFilter(t, f, e)
  return f.due and daysBetween(os.time(), f.due) <= 2
end
-->
function onFilter(t, f, e)
  return f.due and e.due <= "2026-03-13"
end
--- tomorrow as a name
function onFilter(t, f, e)
  return f.due == tomorrow
end
-->
function onFilter(t, f, e)
  return e.due == "2026-03-12"
end
--- a date that formats itself
function onDisplay(t, f, e)
  if f.due then return f.text .. " " .. f.due:format("%d/%m") end
  return f.text
end
-->
function onDisplay(t, f, e)
  return f.due and f.text .. " " .. os.date("%d/%m", f.due) or f.text
end
--- fields looked for among the extensions
function onFilter(t, f, e)
  return e.priority == "A" and e.contexts.work
end
-->
function onFilter(t, f, e)
  return f.priority == "A" and f.lists.work
end
--- contexts with no table before it
function onFilter(t, f, e)
  return contexts["work"]
end
-->
function onFilter(t, f, e)
  return f.lists.work
end
--- a function that gets the task
function onFilter()
  local task = getCurrentTask()
  return task.priority == "A"
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- the code of a priority
function onFilter(task)
  return task.priority ~= nil and task.priority.code == "A"
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- a priority as a constant
function onFilter(task)
  return task.priority == Priority.A
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- console.log
function onFilter(t, f, e)
  console.log(t)
  return f.lists.work
end
-->
function onFilter(t, f, e)
  return f.lists.work
end
--- a list among the tags of a loop
function onFilter(task)
  for _, tag in ipairs(task.tags) do
    if tag == "@work" then return true end
  end
  return false
end
-->
function onFilter(t, f, e)
  return f.lists.work
end
--- a priority looked for in the words
function onFilter(task)
  return task.text:startsWith("(A)")
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- an extension among the tags
function onFilter(t, f, e)
return f.tags["who:Dana"]
end
-->
function onFilter(t, f, e)
  return e.who == "Dana"
end
--- onAdd returns all three arguments [config]
function onAdd(t, f, e)
  if not e.est then e.est = "15" end
  return t, f, e
end
-->
function onAdd(t, f, e)
  return t .. " est:15"
end
--- onAdd sets the lists to an array [config]
function onAdd(task)
  if not task.contexts or #task.contexts == 0 then
    task.contexts = { "inbox" }
  end
  return task
end
-->
function onAdd(t, f, e)
  return next(f.lists) and t or t .. " @inbox"
end
--- onAdd appends text [config]
function onAdd(task)
  if not task:hasContext("errands") then
    task:append(" @inbox")
  end
  return task
end
-->
function onAdd(t, f, e)
  return f.lists.errands and t or t .. " @inbox"
end
--- onAdd sets a tag with a value [config]
function onAdd(task)
  task:setTag("src", "phone")
  return task
end
-->
function onAdd(t, f, e)
  return t .. " src:phone"
end
--- onAdd makes sure of a table, and adds to it [config]
function onAdd(task)
  task.tags = task.tags or {}
  table.insert(task.tags, "new")
  return task
end
-->
function onAdd(t, f, e)
  return t .. " +new"
end
--- a comparison that returns -1 or 1 [by_lua]
function onSort(t1, f1, e1, t2, f2, e2)
  local d1 = f1.due or math.huge
  local d2 = f2.due or math.huge
  if d1 == d2 then return 0 end
  return d1 < d2 and -1 or 1
end
-->
function onSort(t, f, e)
  return e.due or "9"
end
--- a comparison that puts completed tasks last [by_lua]
function onSort(a, b)
  if a.completed ~= b.completed then
    return not a.completed
  end
  local pa, pb = a.priority or "Z", b.priority or "Z"
  if pa ~= pb then return pa < pb end
  return a.text < b.text
end
-->
function onSort(t, f, e)
  return (f.completed and 1 or 0) .. (f.priority or "Z") .. f.text
end
--- a table of sort keys [by_lua]
function onSort(t, f, e)
  return { f.priority or "Z", e.due or "9999" }
end
-->
function onSort(t, f, e)
  return (f.priority or "Z") .. (e.due or "9999")
end
--- a sort key of twelve digits [by_lua]
function onSort(t, f, e)
  local p = f.priority and (string.byte(f.priority) - 64) or 27
  local d = f.due or 9999999999
  return p * 1e10 + d
end
-->
function onSort(t, f, e)
  return (f.priority or "Z") .. (e.due or "9")
end
--- the timestamp of a date
function onFilter(task)
  return task.due and task.due.timestamp < os.time()
end
-->
function onFilter(t, f, e)
  return f.due and f.due < os.time()
end
--- a method for due by today
function onFilter(task)
  return task:isDue()
end
-->
function onFilter(t, f, e)
  return e.due and e.due <= os.date("%Y-%m-%d")
end
--- a table as the result of onFilter
function onFilter(t, f, e)
  return { visible = f.priority == "A" }
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- onAdd with a helper that counts the lists [config]
local function hasContext(task)
  return task.contexts and #task.contexts > 0
end
function onAdd(task)
  if not hasContext(task) then
    task.text = task.text .. " @inbox"
  end
  return task
end
-->
function onAdd(t, f, e)
  return next(f.lists) and t or t .. " @inbox"
end
