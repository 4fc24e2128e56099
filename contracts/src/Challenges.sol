// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {DealBook} from "./DealBook.sol";
import {IOracle} from "./IOracle.sol";
import {EndReason, RequestStatus, VerdictReason, Version} from "./Types.sol";
import {Audit, AuditFields} from "./libraries/Audit.sol";
import {DealRecord, Payer, Records} from "./libraries/Records.sol";

/// @title Audits: the contract checks that an answer comes in time, and only the owner can check that it is right
abstract contract Challenges is DealBook {
    uint256 private constant MAX_CERTIFICATE_LENGTH = 4096;
    uint256 private constant FATAL_MISSES = 3;
    uint96 private constant PENALTY_DIVISOR = 10;
    uint256 private constant SCALAR_FIELD = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001;

    /// @inheritdoc IOracle
    function challenge(uint64 deal, bytes32 r, uint64 sequence) external payable {
        (DealRecord storage d, uint64 current,) = _askable(deal);
        require(sequence == current, WrongSequence(current));
        _openChallenge(deal, d, r);
    }

    /// @inheritdoc IOracle
    function challengeVersion(uint64 deal, bytes32 r, Version calldata version, bytes calldata proverSignature)
        external
        payable
    {
        (DealRecord storage d, uint64 current, address prover) = _askable(deal);
        _install(deal, d, version, _laterVersion(d, current, version, proverSignature, prover));
        _openChallenge(deal, d, r);
    }

    /// @inheritdoc IOracle
    function answer(uint64 deal, bytes32 r, bytes32 vectorDigest, bytes calldata certificate) external {
        DealRecord storage d = _deals[deal];
        Audit a = d.audit;
        Payer storage payer = d.payer[msg.sender];
        (address owner, uint256 fee) = (payer.owner, payer.fee);
        require(a.has(RequestStatus.Open), NoSuchChallenge());
        require(owner != address(0), NotProver());
        require(r == d.r[owner], NoSuchChallenge());
        require(block.timestamp <= a.deadline(), Overdue());
        require(certificate.length <= MAX_CERTIFICATE_LENGTH, CertificateTooLong());

        _credit(msg.sender, fee);
        d.audit = a.answered(uint40(block.number));
        emit ChallengeAnswered(deal, a.number(), r, vectorDigest, fee, certificate);
    }

    /// @inheritdoc IOracle
    function verdict(uint64 deal, bytes32 r, VerdictReason reason) external {
        DealRecord storage d = _deals[deal];
        Audit a = d.audit;
        bytes32 challenged = d.r[msg.sender];
        require(challenged != 0, NotOwner());
        require(r == challenged, NoSuchChallenge());
        require(a.has(RequestStatus.Answered), NotAwaitingVerdict());

        d.audit = reason == VerdictReason.None ? a.passed() : a.failed(reason);
        emit VerdictRecorded(deal, a.number(), reason);
    }

    /// @inheritdoc IOracle
    function voidChallenge(uint64 deal, bytes32 r, Version calldata version, bytes calldata ownerSignature) external {
        (DealRecord storage d, Audit a) = _challenged(deal, r);
        uint256 fee = _earnFee(d, a.deadline());
        _supersede(deal, d, Records.challengedSequence(d), version, ownerSignature);
        d.audit = a.withStatus(RequestStatus.Voided);
        emit ChallengeVoided(deal, a.number(), fee, d.closesAt);
    }

    /// @inheritdoc IOracle
    function expireChallenge(uint64 deal, bytes32 r) external {
        (DealRecord storage d, Audit a) = _challenged(deal, r);
        require(block.timestamp > a.deadline(), NotOverdue(a.deadline()));
        _missChallenge(deal, d);
    }

    /// @dev Fills the slots that audits write, so that the first costs no more than the rest. Nothing reads these
    /// values as a challenge while its status is None.
    function _prepareAudits(DealRecord storage d) internal {
        d.audit = AuditFields.UNUSED;
        d.r[d.owner] = bytes32(SCALAR_FIELD);
        d.payer[d.prover] = Payer(d.owner, d.fee);
        _keepAccount(d.prover);
    }

    function _missChallenge(uint64 deal, DealRecord storage d) internal {
        // The tenth rounds down, in the prover's favour.
        uint96 penalty = uint96(Math.min(d.collateral / PENALTY_DIVISOR, d.collateralLeft));
        d.collateralLeft -= penalty;
        Audit a = d.audit.missed();
        d.audit = a;
        ++d.misses;
        _credit(d.owner, uint256(d.fee) + penalty);
        emit ChallengeMissed(deal, a.number(), d.fee, penalty);
        if (a.missesInARow() == FATAL_MISSES) _end(deal, d, EndReason.ChallengesMissed);
    }

    function _openChallenge(uint64 deal, DealRecord storage d, bytes32 r) private {
        Audit a = d.audit;
        (uint64 sequence, uint32 keyNumber, uint32 window) = (d.sequence, d.keyNumber, d.challengeWindow);
        uint256 allowedAt = Records.nextAt(a.has(RequestStatus.Voided), a.deadline(), window, d.minInterval);
        _checkTurn(a.has(RequestStatus.Open), allowedAt);
        require(r != 0, BadPoint());
        require(uint256(r) < SCALAR_FIELD, BadPoint());
        require(r != d.r[msg.sender], BadPoint());

        a = a.next(keyNumber, uint40(block.timestamp + window));
        d.r[msg.sender] = r;
        d.audit = a;
        emit ChallengeOpened(deal, a.number(), r, sequence, a.deadline(), msg.value);
    }

    /// @dev The deal, if this challenge is open. Only an active deal has an open challenge or demand.
    function _challenged(uint64 deal, bytes32 r) private view returns (DealRecord storage d, Audit a) {
        d = _deals[deal];
        a = d.audit;
        require(a.has(RequestStatus.Open) && d.r[d.owner] == r, NoSuchChallenge());
    }
}
