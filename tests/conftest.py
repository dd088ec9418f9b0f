import gc

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Collecting less often saves a tenth of the time.
gc.set_threshold(50_000, 20, 100)
