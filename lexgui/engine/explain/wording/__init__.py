"""The decoders' labels, features and bonuses as sentences that a linguist understands."""
