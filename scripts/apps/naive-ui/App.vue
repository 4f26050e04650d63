<script setup lang="ts">
import { NTree, type TreeOption } from 'naive-ui'
import { ref } from 'vue'

const countries = [
  { key: 'fr', label: 'France' },
  { key: 'it', label: 'Italy' },
]
const data: TreeOption[] = [{ key: 'europe', label: 'Europe', children: countries }]
const checkedKeys = ref<string[]>([])
</script>

<template>
  <NTree v-model:checked-keys="checkedKeys" :data="data" checkable cascade default-expand-all />
  <output>{{ checkedKeys.join() }}</output>
</template>
