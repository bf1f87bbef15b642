title: Two wrong keys
task: This script should show every task that has a threshold date, a creation date or both,
  completed or not, and no others. It shows nothing. Mend it.
starter: |
  function onFilter(t, f, e)
    return f.thresholddate
      or f.creationdate
  end
hints:
  - A key that `f` does not have is `nil` for every task.
  - Check both names against “The four dates”. Neither is there.
  - The first key has no “date” at the end. The second starts with “create”.
solution: |
  function onFilter(t, f, e)
    return f.threshold
      or f.createdate
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return f["createdate"] ~= nil
        or f["threshold"] ~= nil
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.threshold
        or f.creationdate
    end
  - |
    function onFilter(t, f, e)
      return f.thresholddate
        or f.createdate
    end
  - |
    function onFilter(t, f, e)
      return f.threshold
        and f.createdate
    end
