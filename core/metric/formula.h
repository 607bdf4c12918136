#pragma once

#include <memory>
#include <string>

namespace mu {
class Parser;
}

namespace admm {

/// An expression in k. One thread at a time may use it.
class Formula {
public:
    /// Throws an InputError that names `where`.
    Formula(const std::string& expression, const std::string& where);
    ~Formula();
    Formula(const Formula&) = delete;
    Formula& operator=(const Formula&) = delete;

    double at(int k);
    bool usesK() const { return usesK_; }

private:
    std::unique_ptr<mu::Parser> parser_;
    double k_ = 0;
    bool usesK_ = false;
};

} // namespace admm
