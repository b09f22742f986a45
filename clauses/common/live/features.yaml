groups:
  live.handrails:
    title: Handrails
    applies_when: any(kind == "handrails" over features)
    reason: live.features does not list handrails
  live.vehicle_guardrails:
    title: Vehicle guardrails
    applies_when: any(kind == "vehicle_guardrails" over features)
    reason: live.features does not list vehicle_guardrails
  live.guard_walls:
    title: Walls acting as guards
    applies_when: any(kind == "guard_walls" over features)
    reason: live.features does not list guard_walls
  live.firewalls:
    title: Firewalls
    applies_when: any(kind == "firewalls" over features)
    reason: live.features does not list firewalls
  live.bleachers:
    title: Bleacher seats
    applies_when: any(kind == "bleachers" over features)
    reason: live.features does not list bleachers
  live.fixed_seats:
    title: Sway of fixed seats
    applies_when: any(kind == "fixed_seats" over features)
    reason: live.features does not list fixed_seats
