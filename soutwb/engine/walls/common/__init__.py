"""What any wall has: an outline, a site, design states, anchors and drains."""
