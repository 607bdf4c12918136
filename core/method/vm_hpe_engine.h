#pragma once

#include "core/method/method.h"
#include "core/step/vm_hpe.h"

namespace admm {

/// One step of the VM-HPE framework on the model's inclusion. `isCoupled` asks for the metric of Chambolle
/// and Pock. Throws an InputError.
std::unique_ptr<Engine> startVmHpe(const RunSetup& setup, VmHpe::Step step, bool isCoupled);

} // namespace admm
