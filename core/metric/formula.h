#pragma once

#include <memory>
#include <string>

namespace mu {
class Parser;
}

namespace admm {

/// An expression in k, and for a rule also in what the run last did. One thread at a time may use it.
class Formula {
public:
    enum class Names { k, ofRule };
    struct Variables {
        double k = 0;
        double previous = 0;
        double primal = 0;
        double dual = 0;
    };

    /// Throws an InputError that names `where`.
    Formula(const std::string& expression, const std::string& where, Names names = Names::k);
    ~Formula();
    Formula(const Formula&) = delete;
    Formula& operator=(const Formula&) = delete;

    double at(const Variables& variables);
    bool usesK() const { return usesK_; }

private:
    std::unique_ptr<mu::Parser> parser_;
    Variables variables_;
    bool usesK_ = false;
};

} // namespace admm
