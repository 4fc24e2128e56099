package merkle

import (
	"crypto/sha256"
	"encoding/binary"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// lanes is the number of messages that a kernel hashes in one call.
const lanes = 16

// hasKernel says whether there is one. AVX-512 is preferred to the SHA extensions.
var hasKernel = simd.AVX512 || simd.SHA

// A laneState holds the eight words of the SHA-256 state for every lane.
type laneState [8 * lanes]uint32

// place returns where the kernel has a word of a lane. The SHA extensions take them as F, E, B, A, H, G, D, C.
func place(word, lane int) int {
	if simd.AVX512 {
		return word*lanes + lane
	}
	return 8*lane + [...]int{3, 2, 7, 6, 1, 0, 5, 4}[word]
}

// initialState is H⁽⁰⁾ of FIPS 180-4, section 5.3.3.
var initialState = func() (state laneState) {
	for i, word := range [...]uint32{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19} {
		for lane := range lanes {
			state[place(i, lane)] = word
		}
	}
	return state
}()

// absorb hashes blocks of each lane's message. The messages are stride bytes apart.
func (state *laneState) absorb(data *byte, stride, blocks int) {
	// Short messages are followed by those of the next call, and a long one by its own next blocks.
	ahead := lanes * stride
	if stride > 1<<10 {
		ahead = 4 * sha256.BlockSize
	}
	if simd.AVX512 {
		compress(state, data, stride, blocks, ahead)
	} else {
		compressPairs(state, data, stride, blocks, ahead)
	}
}

// hashLanes sets hashes[i] to the SHA-256 of prefix and the i-th size bytes of
// data, for as many i as suit the kernel, and returns that number. It reads each
// message before it writes that hash or any later one.
func hashLanes(hashes []Hash, prefix byte, data []byte, size int) (done int) {
	const block = sha256.BlockSize
	if !hasKernel || len(hashes) < lanes || size == 0 || size%block != 0 {
		return 0
	}
	// The prefix pushes each message's last byte into the block of padding.
	var first, last [lanes][block]byte
	for lane := range lanes {
		first[lane][0], last[lane][1] = prefix, 0x80
		binary.BigEndian.PutUint64(last[lane][block-8:], 8*uint64(1+size))
	}
	for ; done+lanes <= len(hashes); done += lanes {
		messages := data[done*size : (done+lanes)*size]
		for lane := range lanes {
			*(*[block - 1]byte)(first[lane][1:]) = [block - 1]byte(messages[lane*size:])
			last[lane][0] = messages[(lane+1)*size-1]
		}
		state := initialState
		state.absorb(&first[0][0], block, 1)
		if size > block {
			state.absorb(&messages[block-1], size, size/block-1)
		}
		state.absorb(&last[0][0], block, 1)
		state.store(hashes[done:])
	}
	return done
}

// store writes each lane's digest.
func (state *laneState) store(hashes []Hash) {
	if simd.AVX512 {
		digests((*[lanes]Hash)(hashes), state)
		return
	}
	for lane := range hashes[:lanes] {
		hash, words := &hashes[lane], (*[8]uint32)(state[8*lane:])
		for i, low := range &[...]int{2, 6, 0, 4} { // where B, D, F and H are
			binary.BigEndian.PutUint64(hash[8*i:], uint64(words[low+1])<<32|uint64(words[low]))
		}
	}
}
