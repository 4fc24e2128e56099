// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {RequestStatus} from "../Types.sol";

/// @dev A deal's latest challenge and two of its counts, in the one word of the deal that an answer or a passing
/// verdict writes. As a struct it would be loaded and stored once for each field.
///
///     bits   0-7     8-39    40-103    104-135    136-175   176-215      216-223       224-255
///            status  number  sequence  keyNumber  deadline  answerBlock  missesInARow  passes
type Audit is uint256;

using AuditFields for Audit global;

/// @title Reading and changing an Audit
library AuditFields {
    uint256 private constant NUMBER = 8;
    uint256 private constant SEQUENCE = 40;
    uint256 private constant KEY_NUMBER = 104;
    uint256 private constant DEADLINE = 136;
    uint256 private constant ANSWER_BLOCK = 176;
    uint256 private constant MISSES_IN_A_ROW = 216;
    uint256 private constant PASSES = 224;

    uint256 private constant STATUS_MASK = 0xff;
    uint256 private constant ROW_MASK = 0xff << MISSES_IN_A_ROW;
    uint256 private constant COUNTS_MASK = type(uint256).max << MISSES_IN_A_ROW;

    /// @dev No challenge yet, but not zero either: filling an empty slot costs 17,100 gas more than changing one.
    Audit internal constant UNUSED = Audit.wrap(1 << SEQUENCE);

    function status(Audit a) internal pure returns (RequestStatus) {
        return RequestStatus(uint8(Audit.unwrap(a)));
    }

    function has(Audit a, RequestStatus wanted) internal pure returns (bool) {
        return uint8(Audit.unwrap(a)) == uint8(wanted);
    }

    function number(Audit a) internal pure returns (uint32) {
        return uint32(Audit.unwrap(a) >> NUMBER);
    }

    function sequence(Audit a) internal pure returns (uint64) {
        return uint64(Audit.unwrap(a) >> SEQUENCE);
    }

    function keyNumber(Audit a) internal pure returns (uint32) {
        return uint32(Audit.unwrap(a) >> KEY_NUMBER);
    }

    function deadline(Audit a) internal pure returns (uint40) {
        return uint40(Audit.unwrap(a) >> DEADLINE);
    }

    function answerBlock(Audit a) internal pure returns (uint40) {
        return uint40(Audit.unwrap(a) >> ANSWER_BLOCK);
    }

    function missesInARow(Audit a) internal pure returns (uint8) {
        return uint8(Audit.unwrap(a) >> MISSES_IN_A_ROW);
    }

    function passes(Audit a) internal pure returns (uint32) {
        return uint32(Audit.unwrap(a) >> PASSES);
    }

    /// @dev The next challenge, open, with the counts carried over.
    function next(Audit a, uint64 ofSequence, uint32 ofKey, uint40 due) internal pure returns (Audit) {
        return Audit.wrap(
            Audit.unwrap(a) & COUNTS_MASK | uint256(RequestStatus.Open) | uint256(number(a) + 1) << NUMBER
                | uint256(ofSequence) << SEQUENCE | uint256(ofKey) << KEY_NUMBER | uint256(due) << DEADLINE
        );
    }

    function withStatus(Audit a, RequestStatus to) internal pure returns (Audit) {
        return Audit.wrap(Audit.unwrap(a) & ~STATUS_MASK | uint256(to));
    }

    /// @dev The challenge must be open, so that its answerBlock is 0.
    function answered(Audit a, uint40 inBlock) internal pure returns (Audit) {
        uint256 word = Audit.unwrap(a) & ~ROW_MASK | uint256(inBlock) << ANSWER_BLOCK;
        return withStatus(Audit.wrap(word), RequestStatus.Answered);
    }

    function passed(Audit a) internal pure returns (Audit) {
        return withStatus(Audit.wrap(Audit.unwrap(a) + (1 << PASSES)), RequestStatus.Passed);
    }

    /// @dev The row cannot overflow, because its third miss ends the deal.
    function missed(Audit a) internal pure returns (Audit) {
        return withStatus(Audit.wrap(Audit.unwrap(a) + (1 << MISSES_IN_A_ROW)), RequestStatus.Missed);
    }
}
