import './styles/index.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { router } from './router.ts';
import { toastFailure } from './state/toasts.ts';

const app = createApp(App).use(createPinia()).use(router);

app.config.errorHandler = (error) => {
  console.error(error);
  toastFailure(error);
};
app.mount('#app');
