"""A project as the form holds it, and its way from and to a project file."""
