package hostfs

// Place tells a file from any other that exists at the same time. It is zero for a file that is not this machine's.
type Place struct{ Device, Inode uint64 }
