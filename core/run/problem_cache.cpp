#include "core/run/problem_cache.h"

#include "core/gallery/gallery.h"

namespace admm {

ProblemCache::Entry ProblemCache::find(const Value& spec) {
    const std::lock_guard lock(mutex_);
    for (auto entry = entries_.begin(); entry != entries_.end(); ++entry) {
        if (entry->spec == spec) {
            entries_.splice(entries_.begin(), entries_, entry);
            return *entry;
        }
    }
    return {spec};
}

void ProblemCache::keep(Entry entry) {
    const std::lock_guard lock(mutex_);
    entries_.remove_if([&](const Entry& old) { return old.spec == entry.spec; });
    entries_.push_front(std::move(entry));
    // A problem that no run uses any more is kept only while it is among the last few and small.
    int place = 0;
    entries_.remove_if([&](const Entry& old) {
        const Problem& problem = old.model->problem();
        const bool isLarge =
            problem.A.storedEntries() + 10 * (problem.A.columns() + problem.b.size()) > 20'000;
        return ++place > (isLarge ? 1 : 8) && old.model.use_count() == 1;
    });
}

std::shared_ptr<const Model> ProblemCache::model(const Value& spec, const Progress& progress) {
    Entry entry = find(spec);
    if (!entry.model) {
        entry.model = std::make_shared<const Model>(buildModel(spec, source(), progress));
        keep(entry);
    }
    return entry.model;
}

std::shared_ptr<const Reference> ProblemCache::reference(const Value& spec, const Progress& progress) {
    Entry entry = find(spec);
    if (!entry.reference) {
        entry.model = model(spec, progress);
        entry.reference = std::make_shared<const Reference>(entry.model->findSolution(progress));
        keep(entry);
    }
    return entry.reference;
}

std::shared_ptr<const Reference> ProblemCache::knownReference(const Value& spec) {
    return find(spec).reference;
}

} // namespace admm
