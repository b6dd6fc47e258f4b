"""Scores and probabilities, written the same way in every view."""


def signed(score: float, decimals: int) -> str:
    """With a true minus sign, and no negative zero."""
    return f"{round(score, decimals) + 0.0:.{decimals}f}".replace("-", "−")


def percentage(probability: float) -> str:
    if probability < 0.001:
        return "<0.1%"
    return f"{probability:.1%}" if probability < 0.0995 else f"{probability:.0%}"
