"""A lesson for each primitive, in an order for teaching."""

from .base import PrimitiveLesson
from .biconnected import BlocksLesson, OptimalBlocksLesson
from .block_matching import BlockMatchingLesson
from .bracket_matching import BracketsLesson
from .broadcast import BroadcastLesson
from .components import HookAndJumpLesson, OptimalHookingLesson
from .constant_maximum import MaximumLesson
from .euler_tour import OptimalTourLesson, TourLesson
from .list_ranking import RankingLesson
from .merge_sort import MergeSortLesson
from .pack import PackingLesson
from .prefix_sums import PrefixSumsLesson
from .reduce import ReductionLesson
from .shiloach_vishkin import ShiloachVishkinLesson
from .simple_prefix_sums import SimplePrefixSumsLesson
from .sort import SortLesson
from .splicing import SplicingLesson
from .tree_broadcast import TreeBroadcastLesson
from .tree_contraction import ContractionLesson

PRIMITIVE_LESSONS: tuple[type[PrimitiveLesson], ...] = (
    BroadcastLesson,
    ReductionLesson,
    MaximumLesson,
    SimplePrefixSumsLesson,
    PrefixSumsLesson,
    PackingLesson,
    RankingLesson,
    SortLesson,
    MergeSortLesson,
    TourLesson,
    ContractionLesson,
    BracketsLesson,
    HookAndJumpLesson,
    ShiloachVishkinLesson,
    BlocksLesson,
)

PRIMITIVE_FORMS: tuple[type[PrimitiveLesson], ...] = (
    TreeBroadcastLesson,
    SplicingLesson,
    BlockMatchingLesson,
    OptimalTourLesson,
    OptimalHookingLesson,
    OptimalBlocksLesson,
)
