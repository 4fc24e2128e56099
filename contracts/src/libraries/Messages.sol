// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {IOracle} from "../IOracle.sol";
import {Extension, Terms, Version} from "../Types.sol";

/// @title What the parties propose and sign: its rules of form, its EIP-712 hashes and its signatures
library Messages {
    // solhint-disable max-line-length
    bytes32 private constant VERSION_TYPE = keccak256(
        "Version(bytes32 dealHash,uint64 sequence,uint64 size,uint64 columns,uint8 layout,bytes cid,bytes32 root,uint32 keyNumber,bytes32 stateDigest)"
    );
    bytes32 private constant EXTENSION_TYPE = keccak256(
        "Extension(bytes32 dealHash,uint64 nonce,uint64 end,uint64 capacity,uint256 rentPerSecond,uint64 expiry)"
    );
    // solhint-enable max-line-length

    uint256 private constant MIN_BLOCK_SIZE = 1 << 12;
    uint256 private constant MAX_BLOCK_SIZE = 1 << 20;
    uint256 private constant MAX_CID_LENGTH = 128;
    uint256 private constant MAX_WINDOW = 30 days;
    uint256 private constant MAX_TERM = 36_500 days;

    /// @dev Terms that pass fit the narrower types in which they are stored.
    function check(Terms calldata terms) internal view {
        uint256 size = terms.blockSize;
        require(size >= MIN_BLOCK_SIZE && size <= MAX_BLOCK_SIZE && size & (size - 1) == 0, IOracle.BadBlockSize());
        require(terms.capacity >= size, IOracle.BadCapacity());
        require(
            terms.challengeWindow > 0 && terms.challengeWindow <= terms.demandWindow
                && terms.demandWindow <= MAX_WINDOW,
            IOracle.BadWindows()
        );
        require(terms.collateral <= type(uint96).max && terms.fee <= type(uint96).max, IOracle.AmountTooLarge());
        checkRent(terms.end, terms.rentPerSecond);
    }

    function checkRent(uint64 end, uint256 rentPerSecond) internal view {
        require(end > block.timestamp && end - block.timestamp <= MAX_TERM, IOracle.BadEnd());
        require(rentPerSecond <= type(uint96).max, IOracle.AmountTooLarge());
    }

    /// @dev Capacity never falls, so a version that passes once passes for ever: a prover that has checked one can
    /// count on voiding with it.
    function check(Version calldata version, uint64 capacity, uint32 blockSize) internal pure {
        uint256 cidLength = version.cid.length;
        uint256 columns = version.columns;
        require(
            columns > 0 && version.keyNumber > 0 && cidLength > 0 && cidLength <= MAX_CID_LENGTH,
            IOracle.MalformedVersion()
        );
        require(columns <= capacity / blockSize, IOracle.OverCapacity());
    }

    function hash(Version calldata version) internal pure returns (bytes32) {
        return keccak256(
            abi.encode(
                VERSION_TYPE,
                version.dealHash,
                version.sequence,
                version.size,
                version.columns,
                version.layout,
                keccak256(version.cid),
                version.root,
                version.keyNumber,
                version.stateDigest
            )
        );
    }

    function hash(Extension calldata extension) internal pure returns (bytes32) {
        return keccak256(abi.encode(EXTENSION_TYPE, extension));
    }

    /// @dev ERC-1271 is left out on purpose: an owner that could revoke a signature could stop the prover voiding.
    function checkSignature(bytes32 digest, bytes calldata signature, address signer) internal pure {
        (address recovered, ECDSA.RecoverError failure,) = ECDSA.tryRecoverCalldata(digest, signature);
        require(failure == ECDSA.RecoverError.NoError && recovered == signer, IOracle.BadSignature());
    }
}
