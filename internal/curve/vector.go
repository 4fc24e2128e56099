package curve

type vectorUnit struct{}
