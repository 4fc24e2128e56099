// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

/// @title Inclusion proofs for the SHA-256 Merkle tree of RFC 6962, section 2.1
library MerklePath {
    bytes1 private constant LEAF_PREFIX = 0x00;
    bytes1 private constant NODE_PREFIX = 0x01;

    function hashLeaf(bytes calldata data) internal pure returns (bytes32) {
        return sha256(abi.encodePacked(LEAF_PREFIX, data));
    }

    /// @notice Whether `path`, lowest node first, leads from leaf `index` of a tree of `size` leaves to `root`.
    function verify(bytes32 root, uint64 size, uint64 index, bytes32 leaf, bytes32[] calldata path)
        internal
        pure
        returns (bool)
    {
        if (index >= size) return false;
        bytes32 node = leaf;
        uint256 used = 0;
        // On each level, `index` is this node and `last` the rightmost one, which moves up unhashed if it is unpaired.
        for (uint64 last = size - 1; last > 0; last >>= 1) {
            bool isRight = index & 1 == 1;
            if (isRight || index < last) {
                if (used == path.length) return false;
                bytes32 sibling = path[used++];
                node = isRight ? _hashNode(sibling, node) : _hashNode(node, sibling);
            }
            index >>= 1;
        }
        return used == path.length && node == root;
    }

    function _hashNode(bytes32 left, bytes32 right) private pure returns (bytes32) {
        return sha256(abi.encodePacked(NODE_PREFIX, left, right));
    }
}
