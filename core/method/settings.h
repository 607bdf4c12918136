#pragma once

#include "core/metric/metric_settings.h"

/// What a scenario says about its run, in the fields that several methods share.
namespace admm {

enum class StopRule { none, pointwise, ergodic, kkt };

struct StopSettings {
    int iterations = 0;
    StopRule rule = StopRule::none;
    double rho = 0;
    double epsilon = 0;
    double tolerance = 0;
};

struct AccelerationSettings {
    enum class Kind { none, halpern, anderson };

    Kind kind = Kind::none;
    int memory = 0;

    bool isOn() const { return kind != Kind::none; }
};

struct InexactSettings {
    enum class Kind { none, steps, tolerance };

    Kind kind = Kind::none;
    int steps = 0;
    double first = 0;
    double power = 0;

    bool isOn() const { return kind != Kind::none; }
};

/// An inclusion has z, and any other problem x, y and γ.
struct StartSettings {
    Given x, y, gamma, z;
};

/// On how many variants of a scenario its comparisons are repeated.
struct InstanceSettings {
    enum class Varied { both, seeds, starts };

    int count = 1;
    Varied varied = Varied::both;
};

/// A parameter that the scenario's method lacks has its default here.
struct Settings {
    Metrics metrics;
    double theta = 1;
    double alpha = 1;
    bool hasAlpha = false;
    AccelerationSettings acceleration;
    InexactSettings inexact;
    StartSettings start;
    StopSettings stop;
    bool seeksReference = true;
    InstanceSettings instances;

    /// From a completed scenario.
    explicit Settings(const Value& scenario);
};

Parameter thetaParameter();
/// `remark` is markup, for its help.
Parameter alphaParameter(const std::string& remark);
Parameter accelerationParameter();
Parameter inexactParameter();
/// The field `start`, with these of x, y, gamma and z.
Parameter startParameter(std::initializer_list<std::string_view> keys);
Parameter stopParameter();
Parameter referenceParameter();
Parameter instancesParameter();

} // namespace admm
