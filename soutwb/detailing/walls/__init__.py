"""What each family of walls is built of, one file a family. The files are named as the folders of `engine/walls`."""
