"""Lets a lesson with chapters stand in for one with steps, until all have steps."""

from typing import Any

from .lesson import Frame, Idea, Lesson, Reason, Story, View
from .step import Step


class _ByChapter(Step[Lesson]):
    def view(self) -> View:
        return self.lesson.chapter(self.frame).view(self.frame)

    def narration(self) -> Story:
        return self.lesson.chapter(self.frame).story(self.frame)

    def reason(self) -> Reason:
        return self.lesson.reason(self.frame)

    def idea(self) -> Idea | None:
        return self.lesson.idea(self.frame)


def step_at(lesson: Lesson, frame: Frame) -> Step[Any]:
    has_step = lesson.outline.lines[lesson.outline.find(frame.snapshot.path)].step
    return lesson.step_at(frame) if has_step else _ByChapter(lesson, frame)
