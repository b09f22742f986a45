sources:
  nbc-2020:
    title: NBC 2020 Division B as carried in the BC Building Code 2024, with the errata of March 2025
    url: https://github.com/bcgov/BC-Building-Code
  obc-2012-amended:
    title: Ontario Regulation 332/12 as amended in 2020, which adopts NBC 2015
    url: https://www.ontario.ca/laws/regulation/120332
  obc-2012:
    title: Ontario Regulation 332/12 before 2020, which adopts NBC 2010
    url: https://www.buildingcode.online
  cssbi-b15-07:
    title: CSSBI B15-07, design load criteria for steel building systems under NBC 2005
  cssbi-b15-17:
    title: CSSBI B15-17, design load criteria for steel building systems under NBC 2015
  course-notes-2010:
    title: Course notes on the loads of NBC 2010
  commentary-errata-2010:
    title: NRC, errata to the Structural Commentaries of NBC 2010
  recall:
    title: Recalled by a language model and not confirmed in any document
