"""What every panel is handed in place of the window: commands, messages and panels."""
