#pragma once

#include <map>
#include <mutex>

namespace admm::ui {

/// For any thread. It must hold no fonts, which belong to one thread and must not outlive the application.
template <class Key, class Value>
class TextCache {
public:
    template <class Make>
    Value get(const Key& key, const Make& make) {
        const std::lock_guard lock(mutex_);
        if (const auto found = values_.find(key); found != values_.end())
            return found->second;
        if (values_.size() >= 1000)
            values_.clear();
        return values_[key] = make();
    }

private:
    std::mutex mutex_;
    std::map<Key, Value> values_;
};

} // namespace admm::ui
