// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {Base64} from "@openzeppelin/contracts/utils/Base64.sol";
import {MerklePath} from "../src/libraries/MerklePath.sol";
import {Tree} from "./helpers/Tree.sol";
import {VM} from "./helpers/Vm.sol";

contract MerklePathTest {
    function verify(bytes32 root, uint64 size, uint64 index, bytes32 leaf, bytes32[] calldata path)
        external
        pure
        returns (bool)
    {
        return MerklePath.verify(root, size, index, leaf, path);
    }

    function testFuzz_AgreesWithTheDefinition(uint64 size, uint64 index, uint64 other) public view {
        size = 1 + size % 40;
        (index, other) = (index % size, other % (size + 2));
        (bytes32 root, bytes32 leaf) = (Tree.root(0, 0, size), Tree.leaf(0, index));
        bytes32[] memory path = Tree.path(0, index, 0, size);
        VM.assertTrue(this.verify(root, size, index, leaf, path), "its own place");
        VM.assertTrue(this.verify(root, size, other, leaf, path) == (other == index), "another place");
    }

    /// @dev The cases are those of github.com/transparency-dev/merkle, one JSON object a line.
    function test_InclusionVectors() public {
        string memory folder = VM.envOr("VESPO_TEST_VECTORS", string.concat(VM.projectRoot(), "/../../shared/vectors"));
        string memory file = string.concat(folder, "/rfc6962-inclusion.jsonl");
        VM.skip(!VM.exists(file), "needs rfc6962-inclusion.jsonl: set VESPO_TEST_VECTORS to its folder");
        uint256[2] memory seen;
        for (string memory line = VM.readLine(file); bytes(line).length > 0; line = VM.readLine(file)) {
            bool good = !VM.parseJsonBool(line, ".wantErr");
            VM.assertTrue(_accepts(line) == good, line);
            ++seen[good ? 1 : 0];
        }
        VM.assertTrue(seen[0] > 0 && seen[1] > 0, "the file has good and bad cases");
    }

    /// @dev A hash of any length but 32 bytes is rejected here, since the ABI cannot carry it.
    function _accepts(string memory line) private view returns (bool) {
        bytes memory root = Base64.decode(VM.parseJsonString(line, ".root"));
        bytes memory leaf = Base64.decode(VM.parseJsonString(line, ".leafHash"));
        if (root.length != 32 || leaf.length != 32) return false;
        string[] memory proof;
        if (!VM.contains(line, '"proof": null')) proof = VM.parseJsonStringArray(line, ".proof");
        bytes32[] memory path = new bytes32[](proof.length);
        for (uint256 i = 0; i < proof.length; ++i) {
            bytes memory node = Base64.decode(proof[i]);
            if (node.length != 32) return false;
            path[i] = bytes32(node);
        }
        uint64 size = uint64(VM.parseJsonUint(line, ".treeSize"));
        return this.verify(bytes32(root), size, uint64(VM.parseJsonUint(line, ".leafIdx")), bytes32(leaf), path);
    }
}
