"""What every diagram is made of: a drawing, and the view that pans and zooms it."""
