"""Global factors of safety, as walls were checked before limit states."""
