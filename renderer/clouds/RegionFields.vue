<script setup lang="ts">
import type { Component } from 'vue';
import type { RegionKind } from '../../core/spec/cloud.ts';
import BallFields from './fields/BallFields.vue';
import BoxFields from './fields/BoxFields.vue';
import ConstraintsFields from './fields/ConstraintsFields.vue';
import EllipsoidFields from './fields/EllipsoidFields.vue';
import GaussianFields from './fields/GaussianFields.vue';
import MatrixBallFields from './fields/MatrixBallFields.vue';
import SimplexFields from './fields/SimplexFields.vue';
import { useRegionForm } from './region-form.ts';

const FIELDS = new Map<unknown, Component>(
  Object.entries({
    box: BoxFields,
    ellipsoid: EllipsoidFields,
    ball: BallFields,
    simplex: SimplexFields,
    constraints: ConstraintsFields,
    gaussian: GaussianFields,
    'matrix-ball': MatrixBallFields,
  } satisfies Record<RegionKind, Component>),
);

const form = useRegionForm();
</script>

<template>
  <component :is="FIELDS.get(form.region.kind)" v-if="FIELDS.has(form.region.kind)" />
</template>
