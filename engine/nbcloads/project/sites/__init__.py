"""Site values by place name. A calculation imports this on every run, so the importers are not loaded here."""

from nbcloads.project.sites.gazetteer import Gazetteer, Place, SiteValue, open_gazetteer

__all__ = ["Gazetteer", "Place", "SiteValue", "open_gazetteer"]
