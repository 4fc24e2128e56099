// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IOracle} from "./IOracle.sol";
import {Ledger} from "./Ledger.sol";
import {DealStatus, EndReason, RequestStatus, Version} from "./Types.sol";
import {Messages} from "./libraries/Messages.sol";
import {DealRecord, Records} from "./libraries/Records.sol";

/// @title The deals' records, and the rules that challenges and demands share
abstract contract DealBook is Ledger, EIP712 {
    using Messages for Version;
    using Records for DealRecord;

    mapping(uint64 deal => DealRecord) internal _deals;

    /// @inheritdoc IOracle
    function hashVersion(Version calldata version) public view returns (bytes32) {
        return _hashTypedDataV4(version.hash());
    }

    function _setEnd(DealRecord storage d, uint256 end) internal {
        d.end = uint40(end);
        d.closesAt = uint40(Math.max(end, d.heldUntil));
    }

    /// @dev Installs a version while the latest challenge stays about its own.
    function _installPastChallenge(uint64 deal, DealRecord storage d, Version calldata version, bytes32 digest)
        internal
    {
        (d.overtakenChallenge, d.overtakenSequence) = (d.audit.number(), d.challengedSequence());
        _install(deal, d, version, digest);
    }

    /// @dev Only for a deal's first version, or one that is challenged in the same call.
    function _install(uint64 deal, DealRecord storage d, Version calldata version, bytes32 digest) internal {
        d.versionDigest[version.dealHash] = digest;
        (uint64 sequence, uint32 keyNumber) = (version.sequence, version.keyNumber);
        d.sequence = sequence;
        d.keyNumber = keyNumber;
        d.versionBlock = uint40(block.number);
        version.emitInstalled(deal);
    }

    /// @dev Pays the fee of an open request to the sender, who must be the prover and in time.
    function _earnFee(DealRecord storage d, uint256 deadline) internal returns (uint256 fee) {
        require(msg.sender == d.prover, NotProver());
        require(block.timestamp <= deadline, Overdue());
        fee = d.fee;
        _credit(msg.sender, fee);
    }

    /// @dev The common part of voiding. The version need only be later than the request's, because the other kind of
    /// request may have installed it, or a still later one, in the meantime.
    function _supersede(
        uint64 deal,
        DealRecord storage d,
        uint64 sequence,
        Version calldata version,
        bytes calldata ownerSignature
    ) internal {
        bytes32 digest = _laterVersion(d, sequence, version, ownerSignature, d.owner);
        if (version.sequence > d.sequence) _installPastChallenge(deal, d, version, digest);
        d.heldUntil = uint40(block.timestamp + d.demandWindow);
        _setEnd(d, d.end);
    }

    /// @dev Shares out all that the deal still holds.
    function _end(uint64 deal, DealRecord storage d, EndReason reason) internal {
        uint256 rent = d.rentEarned();
        uint256 refund = d.escrow - rent;
        bool atFault = reason == EndReason.ChallengesMissed || reason == EndReason.DemandMissed;
        uint256 forfeited = atFault ? d.collateralLeft : 0;
        uint256 returned = d.collateralLeft - forfeited;
        uint256 fees = 0;
        if (d.audit.has(RequestStatus.Open)) {
            d.audit = d.audit.withStatus(RequestStatus.Dropped);
            fees += d.fee;
        }
        if (d.demand.status == RequestStatus.Open) {
            d.demand.status = RequestStatus.Dropped;
            fees += d.fee;
        }

        d.status = DealStatus.Ended;
        d.endReason = reason;
        d.endedBlock = uint40(block.number);
        d.endedAt = uint40(block.timestamp);
        d.rentAccrued = uint128(rent);
        d.collateralLeft = 0;
        _credit(d.prover, rent + returned);
        _credit(d.owner, refund + forfeited + fees);
        emit DealEnded(deal, reason, rent, returned, refund, forfeited, fees);
    }

    function _inStatus(uint64 deal, DealStatus status) internal view returns (DealRecord storage d) {
        d = _deals[deal];
        require(d.status == status, WrongStatus(d.status));
    }

    /// @dev The deal, if this call may open a challenge or a demand on it. The chain's sequence number and the
    /// prover come with it, since their slots are being read anyway.
    function _askable(uint64 deal) internal view returns (DealRecord storage d, uint64 sequence, address prover) {
        d = _deals[deal];
        (sequence, prover) = (d.sequence, d.prover);
        if (d.status != DealStatus.Active) revert WrongStatus(d.status);
        if (msg.sender != d.owner) revert NotOwner();
        if (block.timestamp >= d.closesAt) revert TermOver();
        if (msg.value != d.fee) revert WrongPayment(d.fee);
    }

    function _checkTurn(bool open, uint256 allowedAt) internal view {
        if (open) revert StillOpen();
        if (block.timestamp < allowedAt) revert TooSoon(uint64(allowedAt));
    }

    /// @dev The digest of a version of this active deal that comes after `sequence` and that `signer` has signed.
    function _laterVersion(
        DealRecord storage d,
        uint64 sequence,
        Version calldata version,
        bytes calldata signature,
        address signer
    ) internal view returns (bytes32) {
        require(d.versionDigest[version.dealHash] != 0, WrongDeal());
        require(version.sequence > sequence, VersionNotLater(sequence));
        return _signedVersion(d, version, signature, signer);
    }

    function _signedVersion(DealRecord storage d, Version calldata version, bytes calldata signature, address signer)
        internal
        view
        returns (bytes32 digest)
    {
        digest = _hashTypedDataV4(version.checkedHash(d.capacity / d.blockSize));
        Messages.checkSignature(digest, signature, signer);
    }
}
