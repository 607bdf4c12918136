#pragma once

#include <any>
#include <functional>
#include <vector>

namespace admm {

/// The parts of a method that change as it runs. Each is named once, and is then saved and restored with the
/// rest.
class Memory {
public:
    using Saved = std::vector<std::any>;

    /// A part is copied whole, unless it has a `state` and can `restore` that. It must outlive the memory.
    template <class... Parts>
    void keep(Parts&... parts) {
        (parts_.push_back(keeperOf(parts)), ...);
    }

    Saved save() const {
        Saved saved;
        saved.reserve(parts_.size());
        for (const Keeper& part : parts_)
            saved.push_back(part.save());
        return saved;
    }

    void restore(const Saved& saved) const {
        for (std::size_t i = 0; i < parts_.size(); ++i)
            parts_[i].restore(saved[i]);
    }

private:
    struct Keeper {
        std::function<std::any()> save;
        std::function<void(const std::any&)> restore;
    };

    template <class Part>
    static Keeper keeperOf(Part& part) {
        if constexpr (requires { part.restore(part.state()); })
            return {[&part] { return part.state(); },
                    [&part](const std::any& saved) {
                        part.restore(std::any_cast<decltype(part.state())>(saved));
                    }};
        else
            return {[&part] { return part; },
                    [&part](const std::any& saved) { part = std::any_cast<const Part&>(saved); }};
    }

    std::vector<Keeper> parts_;
};

} // namespace admm
