inputs:
  seismic.components.<component>.kind:
    title: Kind of element or component
    help: Equipment counts as rigid only if its period, with its connection, is shown to be 0.06 s or less.
    choices:
      wall: 1. Exterior or interior wall, or cladding panel
      cantilever_wall: 2. Parapet or other cantilever wall
      ornament: 3. Ornament or appendage
      diaphragm: 4. Floor or roof acting as a diaphragm
      tower_chimney: 5. Tower, chimney, smokestack or penthouse
      horizontal_cantilever: 6. Cantilevered floor, balcony or beam
      ceiling: 7. Suspended ceiling, light fixture or ceiling attachment
      veneer_connection: 8. Masonry veneer connection
      access_floor: 9. Access floor
      fence: 10. Masonry or concrete fence over 1.8 m tall
      equipment_rigid: 11. Machinery, equipment or tank, rigid and rigidly connected
      equipment_flexible: 11. Machinery, equipment or tank, flexible or flexibly connected
      hazardous_equipment_rigid: 12. Rigid equipment holding toxic, explosive, flammable or firefighting material
      hazardous_equipment_flexible: 12. Flexible equipment holding toxic, explosive, flammable or firefighting material
      flat_tank: 13. Flat-bottom tank on a floor at or below grade
      hazardous_flat_tank: 14. Flat-bottom tank holding toxic, explosive, flammable or firefighting material
      pipe_duct: 15. Pipe or duct
      hazardous_pipe_duct: 16. Pipe or duct holding toxic or explosive material
      cable_tray: 17. Cable tray, bus duct or conduit
      rigid_ductile: 18. Rigid component, ductile material and connections
      rigid_nonductile: 19. Rigid component, non-ductile material or connections
      flexible_ductile: 20. Flexible component, ductile material and connections
      flexible_nonductile: 21. Flexible component, non-ductile material or connections
      elevator_equipment_rigid: 22. Elevator or escalator machinery, rigid
      elevator_equipment_flexible: 22. Elevator or escalator machinery, flexible
      elevator_rail: 22. Elevator rail
      pallet_rack: 23. Floor-mounted steel pallet rack
      hazardous_pallet_rack: 24. Pallet rack holding toxic, explosive or flammable material
  seismic.components.<component>.weight: {title: Weight with contents, symbol: W_p, unit: kN, above: 0}
  seismic.components.<component>.hx:
    title: Height of the supporting level above the base
    help: By default the top level, which gives the largest force.
    symbol: h_x
    unit: m
    min: 0
    default_formula: hn
  seismic.components.<component>.connection:
    title: Connection to the structure
    help: Optional. It gives the force on the connection, where that differs from Vp.
    choices:
      ductile: Ductile
      non_ductile: Not ductile, such as an adhesive or a power-actuated fastener
      shallow_anchor: Anchor embedded less than 8 diameters
  seismic.components.<component>.on_side:
    title: Attached to the side of the building, above the first level above grade
    help: Matters for a non-ductile connection of a wall, parapet or ornament.
    type: boolean
  seismic.components.<component>.unreinforced_masonry:
    title: The element is of unreinforced masonry
    help: Matters in the simplified procedure.
    type: boolean
    default: false
  seismic.components.<component>.floor_weight:
    title: Weight of the supporting floor
    help: Optional. It is used to check that a tank or flexible equipment is light enough for the formula.
    unit: kN
    above: 0
