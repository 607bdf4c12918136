// The list of methods, in the order of the menu. It is read twice: to declare the entries and to collect
// them.
#ifdef ADMM_METHOD
ADMM_METHOD(vmPadmm)
ADMM_METHOD(dualAscent)
ADMM_METHOD(ama)
ADMM_METHOD(multipliers)
ADMM_METHOD(proximalGradient)
ADMM_METHOD(fista)
ADMM_METHOD(douglasRachford)
ADMM_METHOD(symmetric)
ADMM_METHOD(pdhg)
ADMM_METHOD(proximalPoint)
ADMM_METHOD(extragradient)
ADMM_METHOD(chambollePock)
ADMM_METHOD(forwardStep)
ADMM_METHOD(cyclicOrder)
ADMM_METHOD(randomOrder)
ADMM_METHOD(backSubstitution)
ADMM_METHOD(jacobiOrder)
#endif
