"""The default sizes. They have their own module so that `--help` imports no lesson."""

SIZES: tuple[int, ...] = (8, 16, 32, 64, 128)
# It takes a wider range to see a factor of log n between variants.
SPARSE_SIZES = (16, 32, 64, 128, 256)
LONG_SIZES = (16, 64, 256, 1024, 4096)  # for an array or a cotree
LONGEST = 16_384
