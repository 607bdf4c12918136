#pragma once

/// How the window and its workers share memory and processors. Both do nothing on a system that has no means.
namespace admm::ui {

/// For the whole process, before it starts any thread.
void tuneHeap();

/// Lowers the priority of the calling thread, which keeps the window quick while every core is busy.
void giveWayToWindow();

} // namespace admm::ui
