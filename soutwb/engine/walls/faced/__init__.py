"""What reinforced fill and nailed ground share: a block of soil behind a facing."""
