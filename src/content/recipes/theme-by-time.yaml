title: Go dark in the evening
theme: other
order: 5
summary: A dark theme at night and the light one by day.
asked: >-
  dark mode, dark theme, night mode, automatically switch the theme, black theme, light by day, colour scheme, background colour
how: >-
  `theme` looks at the hour each time the app asks for it, so a screen that is already open may
  not change on the hour. The dark hours can run across midnight; if both are the same, the theme
  stays light.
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
  - { name: darkFrom, label: 'Dark from (hour)', type: number, default: 20, min: 0, max: 23 }
  - { name: lightFrom, label: 'Light from (hour)', type: number, default: 7, min: 0, max: 23 }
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
