package modsq

type vectorUnit struct{}

func newVectorUnit(int) *vectorUnit                          { return nil }
func (*vectorUnit) push(*Modulus, residue, residue, residue) {}
func (*vectorUnit) flush()                                   {}
