// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

/// @dev MTH and PATH as RFC 6962 defines them, by recursion, over made-up data that a seed names.
library Tree {
    function piece(uint256 seed, uint256 index) internal pure returns (bytes memory) {
        return bytes.concat(keccak256(abi.encode(seed, index)), new bytes(992));
    }

    function leaf(uint256 seed, uint256 index) internal pure returns (bytes32) {
        return sha256(bytes.concat(hex"00", piece(seed, index)));
    }

    function root(uint256 seed, uint256 first, uint256 end) internal pure returns (bytes32) {
        if (end - first == 1) return leaf(seed, first);
        uint256 middle = _split(first, end);
        return sha256(bytes.concat(hex"01", root(seed, first, middle), root(seed, middle, end)));
    }

    function path(uint256 seed, uint256 index, uint256 first, uint256 end) internal pure returns (bytes32[] memory) {
        if (end - first == 1) return new bytes32[](0);
        uint256 middle = _split(first, end);
        return index < middle
            ? append(path(seed, index, first, middle), root(seed, middle, end))
            : append(path(seed, index, middle, end), root(seed, first, middle));
    }

    function append(bytes32[] memory nodes, bytes32 node) internal pure returns (bytes32[] memory longer) {
        longer = new bytes32[](nodes.length + 1);
        for (uint256 i = 0; i < nodes.length; ++i) {
            longer[i] = nodes[i];
        }
        longer[nodes.length] = node;
    }

    function _split(uint256 first, uint256 end) private pure returns (uint256) {
        uint256 half = 1;
        while (2 * half < end - first) half *= 2;
        return first + half;
    }
}
