title: Use a dark theme at night
theme: other
order: 5
summary: The app is dark at night and light during the day.
asked: >-
  dark mode, dark theme, night mode, automatically switch the theme, black theme, light by day, colour scheme, background colour
how: >-
  The function `theme` reads the hour each time that the app calls it. So a screen that is already
  open may not change at the exact hour.

  The dark hours can include midnight, for example from 20 to 7. If you choose the same hour twice,
  the theme is always light.
chapters: [config]
target: config
code: |
  local darkFrom = {{darkFrom}}
  local lightFrom = {{lightFrom}}
  local night = {{night}}

  local function isDark(hour)
    if darkFrom > lightFrom then
      return hour >= darkFrom
        or hour < lightFrom
    end
    return hour >= darkFrom
      and hour < lightFrom
  end

  function theme()
    if isDark(os.date("*t").hour) then
      return night
    end
    return "light_darkactionbar"
  end
fields:
  - {
      name: darkFrom,
      label: Hour when the dark theme starts,
      type: number,
      default: 20,
      min: 0,
      max: 23,
    }
  - {
      name: lightFrom,
      label: Hour when the light theme starts,
      type: number,
      default: 7,
      min: 0,
      max: 23,
    }
  - {
      name: night,
      label: Theme at night,
      type: choice,
      default: Dark,
      options: { Dark: '"dark"', Black: '"black"' },
    }
dated: true
expect:
  theme: light_darkactionbar
