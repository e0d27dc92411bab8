# What a firm's own type starts from. One that works out a breaker's load sets this range to `applies: false`.
include: [water.yaml]

ranges:
  breaking-on-element:
    applies: waves
    valid: not wave_breaks
    affects: [regular_height]
    message:
      en: >-
        Waves break here, or nearly: the highest steady wave is {highest_steady_wave}. A breaker's load on this element
        is not worked out. Move it to deeper water, or allow for the load and accept this warning.
      ja: >-
        設置位置で砕波するおそれがあります（限界波高 {highest_steady_wave}）。この構造物に作用する砕波力は算定していません。より深い位置に移すか、砕波力を別途検討したうえでこの警告を承認してください。
    source: practice
    basis: assumed
