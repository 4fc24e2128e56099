package unixfs

import "fmt"

// A Profile is a set of the choices that decide which CID some data gets.
type Profile string

const (
	// DefaultProfile is what `ipfs add --cid-version=1` does with Kubo's default
	// settings: leaves of 256 KiB, and 174 links in a node.
	DefaultProfile Profile = ""
	// Profile2025 is the profile of that name in IPIP-499: leaves of 1 MiB, and 1,024
	// links in a node. It also shards a directory sooner.
	Profile2025 Profile = "unixfs-v1-2025"
)

// Validate refuses a profile that this package does not know.
func (p Profile) Validate() error {
	if p != DefaultProfile && p != Profile2025 {
		return fmt.Errorf("the CID profile %q is not supported; use %s, or name none for the CIDs of `ipfs add --cid-version=1`", string(p), Profile2025)
	}
	return nil
}

// ChunkSize returns the size of the profile's leaves.
func (p Profile) ChunkSize() uint32 {
	if p == Profile2025 {
		return 1 << 20
	}
	return 256 << 10
}

func (p Profile) fanOut() int {
	if p == Profile2025 {
		return 1024
	}
	return 174
}

// Levels returns the number of nodes in each inner level of a file with so many
// leaves. Element i is for level i+1; a single leaf has no inner level.
func (p Profile) Levels(leaves uint64) []uint64 {
	var counts []uint64
	for leaves > 1 {
		leaves = divideUp(leaves, uint64(p.fanOut()))
		counts = append(counts, leaves)
	}
	return counts
}
