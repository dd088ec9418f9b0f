"""What is built, and in which stages."""
