"""What surrounds the workspaces: menus, files, recovery, exports and the status bar."""
