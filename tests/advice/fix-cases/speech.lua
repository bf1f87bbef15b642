--- a name with its sign, as a test
function onFilter(t,f,e)
return @home
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- contains between two values
function onFilter(t,f,e)
return t contains "milk"
end
-->
function onFilter(t, f, e)
  return t:find("milk")
end
--- has between a set and a name
function onFilter(t, f, e)
return f.lists has "home"
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- equals for ==
function onFilter(t, f, e)
return f.priority equals "A"
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- list with no table before it
function onFilter(t,f,e)
return list == "home"
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- prio and a letter with no quotes
function onFilter(t,f,e)
return prio == A
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- show and hide as statements
function onFilter(t,f,e)
if f.lists.home then show else hide end
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- show and hide as results
function onFilter(t,f,e)
if f.lists.home then return show else return hide end
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- yes and no as results
function onFilter(t,f,e)
if f.lists.home then return yes end
return no
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- a second name alone after or
function onFilter(t,f,e)
return f.lists.home or work
end
-->
function onFilter(t, f, e)
  return f.lists.home or f.lists.work
end
--- two names in one pair of brackets
function onFilter(t,f,e)
return f.lists["home", "work"]
end
-->
function onFilter(t, f, e)
  return f.lists.home or f.lists.work
end
--- a number of days in words
function onFilter(t,f,e)
return f.due and f.due < os.time() + 7 days
end
-->
function onFilter(t, f, e)
  return f.due and f.due < os.time() + 7 * 86400
end
--- a full stop at the end of a line
function onFilter(t, f, e)
return f.lists.home.
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- upper with no brackets
function onDisplay(t, f, e)
return f.text:upper
end
-->
function onDisplay(t, f, e)
  return f.text:upper()
end
--- headings with no quotes
function onGroup(t, f, e)
if f.completed then return Done else return Open end
end
-->
function onGroup(t, f, e)
  return f.completed and "Done" or "Open"
end
--- a value with no quotes
function onFilter(t, f, e)
return e.who == Dana
end
-->
function onFilter(t, f, e)
  return e.who == "Dana"
end
--- no and between two tests
function onFilter(t, f, e)
return f.lists.home not f.completed
end
-->
function onFilter(t, f, e)
  return f.lists.home and not f.completed
end
--- a bracket and then missing at one place
function onGroup(t, f, e)
  if f.completed then
    return "x"
  elseif (f.due ~= nil«¦) then»
    return "x"
  end
  return "x"
end
--- types after the parameters
function onFilter(t: string, f: table, e: table): boolean
  return f.lists.home
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- a choice as in Python
function onGroup(t, f, e)
  return "Done" if f.completed else "Open"
end
-->
function onGroup(t, f, e)
  return f.completed and "Done" or "Open"
end
--- an arrow function with no braces
const onFilter = (task) => task.priority === "A";
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- a question mark before a dot
function onFilter(t, f, e)
  return f.tags«?.¦.»house
end
--- an arrow function as an argument
function onFilter(t, f, e) {
  return f.lists.some(l => l === "work");
}
-->
function onFilter(t, f, e)
  return f.lists.work
end
--- a loop that counts from 0
function onFilter(t, f, e) {
  for (let i = 0; i < f.tags.length; i++) {
    if (f.tags[i] === "house") { return true; }
  }
  return false;
}
-->
function onFilter(t, f, e)
  return f.tags.house
end
