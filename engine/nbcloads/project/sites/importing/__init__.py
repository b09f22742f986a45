"""Turning a user's copy of a published table into a site table, leaving out whatever is doubtful."""

from nbcloads.project.sites.importing.importer import Outcome, import_sites
from nbcloads.project.sites.importing.rows import Request

__all__ = ["Outcome", "Request", "import_sites"]
