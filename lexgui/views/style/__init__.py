"""The look of the application: colours, fonts, icons and the style sheet."""
