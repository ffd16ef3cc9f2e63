<script setup lang="ts">
import { BookOpen } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRoute } from 'vue-router';
import { plural } from '../../core/format.ts';
import { PageHeader, TextField, UiCard, UiState } from '../ui/index.ts';
import { manualRoute } from './links.ts';
import { PAGES } from './manual.ts';
import ManualText from './ManualText.vue';
import { createSearch } from './search.ts';

const props = defineProps<{ name?: string }>();

const route = useRoute();
const page = computed(() => PAGES.find(({ name }) => name === (props.name || 'workbench')));

let search: ReturnType<typeof createSearch> | undefined;
const query = ref('');
const hits = computed(() => (query.value.trim() ? (search ??= createSearch(PAGES))(query.value) : undefined));
watch(
  () => route.fullPath,
  () => (query.value = ''),
);
</script>

<template>
  <div class="page">
    <PageHeader title="Manual">
      <TextField
        v-model="query"
        class="search"
        label="Search the manual"
        hide-label
        placeholder="Search the manual"
        @keydown.enter="hits?.length && $router.push(hits[0].route).then(() => (query = ''))"
      />
    </PageHeader>
    <div class="manual">
      <nav aria-label="Contents">
        <RouterLink
          v-for="{ name: other, title } in PAGES"
          :key="other"
          :to="manualRoute(other)"
          :aria-current="other === page?.name && !hits ? 'page' : undefined"
          @click="query = ''"
          >{{ title }}</RouterLink
        >
      </nav>
      <UiCard v-if="hits">
        <p class="muted" role="status">
          {{ hits.length > 0 ? plural(hits.length, 'place') : 'Nothing' }} found
        </p>
        <ul aria-label="Places found">
          <li v-for="hit in hits" :key="hit.route">
            <RouterLink :to="hit.route" @click="query = ''">{{ hit.heading }}</RouterLink>
            <span v-if="hit.page !== hit.heading" class="muted small"> in {{ hit.page }}</span>
            <p>
              <component :is="at % 2 ? 'mark' : 'span'" v-for="(piece, at) in hit.excerpt" :key="at">{{
                piece
              }}</component>
            </p>
          </li>
        </ul>
      </UiCard>
      <UiCard v-else>
        <ManualText v-if="page" :page="page" />
        <UiState v-else kind="empty" :icon="BookOpen" title="The manual has no such page" />
      </UiCard>
    </div>
  </div>
</template>

<style scoped>
.search {
  width: min(340px, 50vw);
}
.manual {
  display: grid;
  grid-template-columns: 190px minmax(0, 940px);
  gap: var(--space-4);
  align-items: start;
}
nav {
  position: sticky;
  top: var(--space-4);
  display: grid;
  max-height: calc(100vh - 2 * var(--space-4));
  overflow: auto;
}
nav a {
  padding: 5px 10px;
  border-radius: var(--radius);
  outline-offset: -2px;
  color: var(--muted);
  font-size: 13.5px;
  text-decoration: none;
}
nav a:hover {
  color: var(--text);
}
nav a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}
ul {
  padding: 0;
  list-style: none;
}
li {
  margin-top: var(--space-4);
  overflow-wrap: anywhere;
}
li a {
  font-weight: 600;
}
mark {
  background: var(--warn-soft);
  color: inherit;
  font-weight: 600;
}
@media (width < 900px) {
  .manual {
    grid-template-columns: 150px minmax(0, 1fr);
  }
}
</style>
