title: Two wrong keys
task: >-
  This script shows no tasks. Fix it. The script must show every task that has a threshold date, a
  creation date or both. These tasks can be open or completed. Leave out all other tasks.
starter: |
  function onFilter(t, f, e)
    return f.thresholddate
      or f.creationdate
  end
hints:
  - If a key does not exist in `f`, its value is `nil` for every task.
  - Both keys in the script are wrong. The correct keys are in the section “The four dates” above.
  - The first key must not end with `date`. The second key must start with `create`.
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
