#include "ui/export/trace_export.h"

#include "core/io/trace_file.h"

#include <QTimer>

#include <atomic>
#include <thread>

namespace admm::ui {
namespace {

struct TraceCopy {
    std::vector<std::shared_ptr<const Column>> columns; ///< these outlive a trace that is cut short
    int size = 0;
    admm::Trace copy;
    std::atomic<int> copied = 0;

    /// Returns whether more is left.
    bool copySlice() {
        constexpr int slice = 4096;
        const int end = std::min(size, copied + slice);
        for (int k = copied + 1; k <= end; ++k) {
            Record record{k};
            for (std::size_t i = 0; i < quantities.size(); ++i)
                record.*quantities[i] = (*columns[i])[k - 1];
            copy.append(record);
        }
        copied = end;
        return end < size;
    }
};

} // namespace

std::function<void(const Progress&)> traceSaver(const admm::Trace& trace, const std::string& path,
                                                QObject& owner) {
    const auto state = std::make_shared<TraceCopy>();
    state->size = trace.size();
    for (const Quantity quantity : quantities)
        state->columns.push_back(trace.column(quantity));
    auto* timer = new QTimer(&owner);
    QObject::connect(timer, &QTimer::timeout, timer, [timer, wanted = std::weak_ptr(state)] {
        if (const auto copying = wanted.lock(); !copying || !copying->copySlice()) {
            timer->stop();
            timer->deleteLater();
        }
    });
    timer->start(0);
    return [state, path](const Progress& progress) {
        while (state->copied < state->size) {
            progress.report("Gathering", double(state->copied) / state->size);
            std::this_thread::sleep_for(std::chrono::milliseconds(2));
        }
        io::saveTrace(state->copy, path, progress);
    };
}

} // namespace admm::ui
